type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** The form that a language uses for this count. `other` stands for any that is not given. */
export const plural = (language: string, count: number, forms: Forms) =>
  forms[new Intl.PluralRules(language).select(count)] ?? forms.other;

/** The names as a language lists them: "A, B und C". */
export const list = (language: string, names: string[]) => new Intl.ListFormat(language).format(names);

/** Lets the user's text keep its own direction in a right-to-left sentence, where C++ would read ++C. */
export const isolate = (text: string) => `\u2068${text}\u2069`;
