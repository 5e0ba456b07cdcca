import type { Problem } from '../../sdp/problem';

export function fileStem({ name }: Pick<Problem, 'name'>): string {
  return (
    name
      .slice(0, 60)
      .replace(/[^\p{L}\d]+/gu, '-')
      .replace(/^-|-$/g, '') || 'problem'
  );
}

export function download(fileName: string, content: string | Blob): void {
  // Without a neutral type, browsers add .txt to endings that they do not know.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
