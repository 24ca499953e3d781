declare module '@spearmint/generated/page-files.json' {
  const files: import('../../../src/user-code/page-files').PageFiles;
  export default files;
}
