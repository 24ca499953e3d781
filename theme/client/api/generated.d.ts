declare module '@spearmint/generated/api-files.js' {
  const files: import('../../../src/shared/api-model').ApiFiles;
  export default files;
}
