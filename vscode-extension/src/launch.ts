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

/** Java's arguments. The user's options follow ours, and so win. */
export function serverArguments(jar: string, userOptions: readonly string[]): string[] {
  const choosesCollector = userOptions.some((option) => /^-XX:\+Use\w+GC$/.test(option));
  return [
    // The serial collector starts fastest and has the least overhead. Java refuses two collectors.
    ...(choosesCollector ? [] : ["-XX:+UseSerialGC"]),
    "-Xms128m",
    "-XX:-UsePerfData",
    // A server without memory is better restarted than kept.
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
