// The webview's document. It holds no source text: that comes in messages, and stays text.

export interface Assets {
  readonly script: string;
  readonly style: string;
  /** The origin that the two are served from. */
  readonly source: string;
}

export function pageOf({ script, style, source }: Assets, nonce: string): string {
  const policy = [
    "default-src 'none'",
    `style-src ${source}`,
    `script-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="UTF-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <link rel="stylesheet" href="${style}">
    <title>Initialization order</title>
  </head>
  <body><script nonce="${nonce}" src="${script}"></script></body>
</html>`;
}
