/** `$env{NAME}`: a variable of the machine that builds. */
export const ENV_REFERENCE = /\$env\{([^{}]+)\}/g

export const refersToEnv = (text: string) => text.includes('$env{')
