// Interface text, which templates put into data-messages attributes.

/**
 * @param {Element | null} holder
 * @returns {Record<string, string | undefined>}
 */
export function messagesOf(holder) {
  return JSON.parse(holder?.getAttribute("data-messages") ?? "{}");
}

/**
 * @param {Element} holder
 * @param {string} key of a message with plural forms
 * @param {number} count
 */
export function counted(holder, key, count) {
  const messages = messagesOf(holder);
  const { lang } = document.documentElement;
  const text = messages[`${key}.${new Intl.PluralRules(lang).select(count)}`] ?? messages[`${key}.other`] ?? "{0}";
  return text.replace("{0}", count.toLocaleString(lang));
}
