const shared = {
  roots: ['<rootDir>/__tests__', '<rootDir>/src'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true, diagnostics: false }] },
  setupFilesAfterEnv: ['<rootDir>/__tests__/support/jest-setup.js'],
}

export default {
  projects: [
    { ...shared, displayName: 'quick', testRegex: '(?<!\\.long)\\.test\\.js$' },
    { ...shared, displayName: 'long', testRegex: '\\.long\\.test\\.js$' },
  ],
  // The tests mostly wait for child processes.
  maxWorkers: '100%',
  maxConcurrency: 2,
  testTimeout: 300_000,
}
