import { inheritedEnvironment } from '../host/environment.js'
import { expandValues } from '../host/expand.js'
import { attempt } from '../host/files.js'
import { optionsOfBuild, type Combination } from '../plan/combine.js'
import { isOn, pickValues, type Values } from '../spec/options.js'
import type { Spec } from '../spec/spec.js'

/** Whether a build's failure fails nothing. Until it has `options`, `$env{}` sees only the machine's variables. */
export function isOptional({
  spec,
  planned,
  options,
}: {
  spec: Pick<Spec, 'options'>
  planned: Combination
  options?: Values
}): boolean {
  const written = pickValues(optionsOfBuild(spec, planned), ['optional'])
  return isOn(options ?? attempt(() => expandValues(written, inheritedEnvironment())) ?? {}, 'optional')
}
