package dev.glossator.glossary.senses;

/**
 * What is known about one mention of an everyday word. The weights are a logistic regression on labelled links.
 *
 * @param word what holds for the word and the entry anywhere on the site
 * @param page what holds for them anywhere on the page
 * @param place what holds for this mention alone
 */
record Evidence(OnSite word, OnPage page, InPlace place) {
    /**
     * @param prominence see {@link SiteHabits.OfTerm}
     * @param isSettled see {@link EverydayWords#isSettled}
     * @param buildsOnTerms see {@link Meaning}
     */
    record OnSite(double prominence, boolean isSettled, boolean buildsOnTerms) {}

    /**
     * @param rate the logarithm of the word's share of the page
     * @param definitionWords the logarithm of how much richer the page is in the definition's words than the site
     * @param otherTerms the same for other terms
     * @param determinedShare the share of the word's occurrences that follow a word such as "the"
     * @param foreignShare the share of them that end a compound that the glossary does not know
     */
    record OnPage(
            double rate, double definitionWords, double otherTerms, double determinedShare, double foreignShare) {}

    /**
     * @param closeCues how many other terms and words of the definition stand close by
     * @param nearMentions how often the word occurs in the paragraphs around
     * @param hasNewModifier whether it follows a noun or an adjective that the glossary never puts there
     * @param isForeign whether it ends a compound that the glossary does not know; this only names the ground
     */
    record InPlace(int closeCues, int nearMentions, boolean hasNewModifier, boolean isForeign) {}

    double doubt() {
        double logOdds = -1.67
                - 0.86 * word.prominence()
                - (word.isSettled() ? 0.79 : 0)
                + (word.buildsOnTerms() ? 0.92 : 0)
                - 0.30 * page.rate()
                - 0.56 * page.definitionWords()
                - 0.29 * page.otherTerms()
                - 1.26 * page.determinedShare()
                + 1.98 * page.foreignShare()
                - 0.68 * StrictMath.log1p(place.closeCues())
                - 0.43 * StrictMath.log1p(place.nearMentions())
                + (place.hasNewModifier() ? 0.73 : 0);
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    Verdict.Ground ground() {
        if (place.isForeign()) {
            return Verdict.Ground.COMPOUND;
        }
        if (page.foreignShare() >= 0.3) {
            return Verdict.Ground.COMPOUNDS_ON_PAGE;
        }
        return word.prominence() < 1 ? Verdict.Ground.EVERYDAY_WORD : Verdict.Ground.OTHER_SUBJECT;
    }
}
