package dev.glossator.glossary.senses;

/**
 * Whether one mention has its entry's sense.
 *
 * @param doubt from 0 to 1, the estimated chance that it has another
 * @param ground what speaks most against it
 * @param phrase the compound or expression that it is part of, in lower case; empty if it stands alone
 */
public record Verdict(double doubt, Ground ground, String phrase) {
    public static final Verdict SURE = new Verdict(0, Ground.NONE, "");

    /** This is well under a half, since a wrong link is worse than a missing one. */
    private static final double TOO_MUCH_DOUBT = 0.11;

    /** What can speak against a mention. */
    public enum Ground {
        NONE,
        VERB,
        EXPRESSION,
        COMPOUND,
        COMPOUNDS_ON_PAGE,
        EVERYDAY_WORD,
        OTHER_SUBJECT
    }

    public boolean isOtherSense() {
        return doubt >= TOO_MUCH_DOUBT;
    }

    /** Tells whether it is worth an author's look: linked with some doubt, or passed over without certainty. */
    public boolean isDoubtful() {
        return doubt >= TOO_MUCH_DOUBT * 2 / 3 && doubt < 1;
    }
}
