// The interface texts that the theme puts on the form.

export class Messages {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    /** @type {Record<string, string | undefined>} */
    this.texts = JSON.parse(form.dataset.messages ?? "{}");
  }

  /**
   * @param {string} key
   * @param {string} argument takes the place of {0}
   */
  text(key, argument = "") {
    return (this.texts[`search.${key}`] ?? key).replaceAll("{0}", () => argument);
  }

  /**
   * @param {string} key
   * @param {number} count
   */
  counted(key, count) {
    const locale = pageLocale();
    const plural = `${key}.${new Intl.PluralRules(locale).select(count)}`;
    return this.text(this.texts[`search.${plural}`] ? plural : `${key}.other`, count.toLocaleString(locale));
  }
}

function pageLocale() {
  try {
    return Intl.getCanonicalLocales(document.documentElement.lang);
  } catch {
    return [];
  }
}
