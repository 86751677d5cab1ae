// Marks what a search found without touching the elements that hold it.

const NAME = 'found';

function rangesIn(root: Element, sought: string): Range[] {
  const ranges: Range[] = [];
  const pattern = new RegExp(sought.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'), 'giu');
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { index, 0: found } of node.nodeValue!.matchAll(pattern)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + found.length);
      ranges.push(range);
    }
  }
  return ranges;
}

/** Keeps the marks up to date as rows come into view. Gives the function that removes them. */
export function highlight(root: Element, sought: string): (() => void) | undefined {
  if (!sought || !('highlights' in CSS)) return undefined;
  const mark = (): void => void CSS.highlights.set(NAME, new Highlight(...rangesIn(root, sought)));
  const observer = new MutationObserver(mark);
  observer.observe(root, { subtree: true, childList: true, characterData: true });
  mark();
  return () => {
    observer.disconnect();
    CSS.highlights.delete(NAME);
  };
}
