/** An AssemblyScript file, compiled and in base64. See tools/assemblyScript.ts. */
declare module '*.as.base64' {
  const compiled: string;
  export default compiled;
}
