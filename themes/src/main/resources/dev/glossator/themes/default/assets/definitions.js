// Opens definitions for terms. It needs nothing of the theme but styles/popup.css, and listens on the document, so it
// also works on pages whose content is swapped.
import { listenToKeyboard } from "./scripts/popup/keyboard.js";
import { listenToPointer } from "./scripts/popup/pointer.js";
import { Popup } from "./scripts/popup/popup.js";

const popup = new Popup();
listenToPointer(popup);
listenToKeyboard(popup);
