import { anything, flag, listOf, mapOf, nothing, optional, shape, text } from '../../../engine/service/checks';
import type { Handlers } from '../../../engine/service/dispatch';
import { UserError } from '../../../engine/values/user-error';
import type { DocumentRequests, DocumentUpdate, SyntaxState } from '../protocol/documents';
import type { AppWindow } from '../windows/app-window';
import { ContentWindow } from '../windows/content-window';

const isSyntaxState = shape<SyntaxState>({ text });

function contentWindow(sender: AppWindow): ContentWindow {
  if (sender instanceof ContentWindow) return sender;
  throw new UserError('Only syntax and output windows hold a document.');
}

export const documentHandlers: Handlers<DocumentRequests, AppWindow> = {
  'document.content': { params: nothing, handle: (_, sender) => contentWindow(sender).store.content },
  'document.update': {
    params: shape<DocumentUpdate>({
      state: anything,
      keys: listOf(text),
      added: mapOf(text, anything),
      empty: flag,
      byHand: optional(flag),
    }),
    handle(update, sender) {
      if (sender.kind === 'syntax' && !isSyntaxState(update.state)) throw new UserError('Syntax must be text.');
      contentWindow(sender).update(update);
    },
  },
};
