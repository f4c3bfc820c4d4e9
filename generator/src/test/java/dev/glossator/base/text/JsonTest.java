package dev.glossator.base.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    private record Card(String title, int page, Map<Integer, Double> boosts, List<List<String>> trails) {}

    @Test
    void aRecordIsAnObjectOfItsComponents() {
        assertThat(Json.text(new Card("a \"b\"\n", 7, Map.of(3, 0.5), List.of(List.of("é"), List.of()))))
                .isEqualTo("{\"title\":\"a \\\"b\\\"\\n\",\"page\":7,\"boosts\":{\"3\":0.5},\"trails\":[[\"é\"],[]]}");
    }

    @Test
    void anEmojiStaysOneCharacter() {
        assertThat(Json.text("🦀")).isEqualTo("\"🦀\"");
    }
}
