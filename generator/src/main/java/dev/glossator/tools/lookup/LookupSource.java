package dev.glossator.tools.lookup;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The reference works that {@code --source} names. */
public enum LookupSource {
    WIKIPEDIA,
    WIKTIONARY,
    FREE_DICTIONARY,
    MERRIAM_WEBSTER,
    MERRIAM_WEBSTER_THESAURUS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells why it cannot be asked, if it cannot. */
    Optional<String> obstacle(Locale lang, Map<String, String> environment) {
        if (this != WIKIPEDIA && this != WIKTIONARY && !lang.getLanguage().equals("en")) {
            return Optional.of("knows only English");
        }
        boolean needsKey = this == MERRIAM_WEBSTER || this == MERRIAM_WEBSTER_THESAURUS;
        return needsKey && key(environment).isEmpty()
                ? Optional.of("needs a key in " + keyVariable())
                : Optional.empty();
    }

    ReferenceWork open(Locale lang, Map<String, String> environment) {
        return switch (this) {
            case WIKIPEDIA -> new Wikipedia(new Wiki("Wikipedia", lang));
            case WIKTIONARY -> new Wiktionary(new Wiki("Wiktionary", lang));
            case FREE_DICTIONARY -> new FreeDictionary();
            case MERRIAM_WEBSTER -> new MerriamWebster(false, key(environment));
            case MERRIAM_WEBSTER_THESAURUS -> new MerriamWebster(true, key(environment));
        };
    }

    private String keyVariable() {
        return name() + "_KEY";
    }

    private String key(Map<String, String> environment) {
        return environment.getOrDefault(keyVariable(), "").strip();
    }
}
