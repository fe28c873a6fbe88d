// Decides how the server's process is started. Knows nothing of VS Code.

/** The values that one setting has, as `WorkspaceConfiguration.inspect` gives them. */
export interface Layers<T> {
  readonly globalValue?: T;
  readonly workspaceValue?: T;
}

/** The value of a setting that can run code: a workspace has a say only once it is trusted. */
export function trustedValue<T>(layers: Layers<T> | undefined, trusted: boolean): T | undefined {
  return (trusted ? layers?.workspaceValue : undefined) ?? layers?.globalValue;
}

/** Java reads more options from these environment variables. */
const OPTION_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/** Java's arguments. The user's options follow ours, and so win. */
export function serverArguments(
  jar: string,
  userOptions: readonly string[],
  env: NodeJS.ProcessEnv = {},
): string[] {
  const given = [
    ...userOptions,
    ...OPTION_VARIABLES.flatMap((name) => env[name]?.split(/\s+/) ?? []),
  ];
  const choosesCollector = given.some((option) => /^-XX:\+Use\w+GC$/.test(option));
  const limitsHeap = given.some((option) => /^-(Xmx|XX:MaxHeapSize=|XX:MaxRAM)/.test(option));
  return [
    // The serial collector starts fastest and has the least overhead. Java refuses two collectors.
    ...(choosesCollector ? [] : ["-XX:+UseSerialGC"]),
    // Java refuses to start with a heap that is larger than its limit.
    ...(limitsHeap ? [] : ["-Xms128m"]),
    "-XX:-UsePerfData",
    // This ends the server with status 3, as the server does itself when it finds the heap full.
    "-XX:+ExitOnOutOfMemoryError",
    // Java's own warnings would go to standard output, which carries the protocol.
    "-XX:+DisplayVMOutputToStderr",
    "-Xlog:disable",
    "-Xlog:all=warning:stderr",
    ...userOptions,
    "-jar",
    jar,
    "lsp",
  ];
}
