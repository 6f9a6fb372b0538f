export interface Platform {
  system: string
  architecture: string
}

const HOSTED = /^(ubuntu|macos|windows)-(latest|slim|\d+(?:\.\d+)?)((?:-[a-z0-9]+)*)$/i
const SYSTEMS: Record<string, string> = { ubuntu: 'linux', macos: 'mac', windows: 'windows' }

/** The machine behind a label of GitHub's, such as `ubuntu-24.04-arm` or `macos-15-intel`, present or future. */
export function hostedRunner(label: string): Platform | undefined {
  const [, image, version, suffixes = ''] = HOSTED.exec(label.toLowerCase()) ?? []
  if (!image) return undefined
  const isArm =
    image === 'macos'
      ? suffixes.includes('-xlarge') || !(/-(intel|large)/.test(suffixes) || Number(version) < 14)
      : /-arm(64)?\b/.test(suffixes)
  return { system: SYSTEMS[image]!, architecture: isArm ? 'arm64' : 'x86_64' }
}

/** The labels that every self-hosted runner gets. */
const OWN: Record<string, Partial<Platform>> = {
  linux: { system: 'linux' },
  macos: { system: 'mac' },
  windows: { system: 'windows' },
  x64: { architecture: 'x86_64' },
  arm64: { architecture: 'arm64' },
  arm: { architecture: 'arm' },
}

/** What the labels of a runner tell about it. */
export function machineOf(labels: string[] = []): Partial<Platform> {
  const tell = (label: string) => (Object.hasOwn(OWN, label) ? OWN[label] : hostedRunner(label))
  return labels.reduce<Partial<Platform>>((all, label) => ({ ...all, ...tell(label.toLowerCase()) }), {})
}
