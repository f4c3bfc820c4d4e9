package dev.glossator.glossary.senses;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerdictTest {
    /** The figures in docs/contributing/senses.md hold only for this threshold. */
    @Test
    void aMentionIsPassedOverFromADoubtOfElevenPercent() {
        assertThat(new Verdict(0.109, Verdict.Ground.EVERYDAY_WORD, "").isOtherSense())
                .isFalse();
        assertThat(new Verdict(0.11, Verdict.Ground.EVERYDAY_WORD, "").isOtherSense())
                .isTrue();
    }
}
