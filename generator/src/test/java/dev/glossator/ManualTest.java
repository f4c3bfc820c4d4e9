package dev.glossator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.diagnostic.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual in step with the product. */
class ManualTest {
    private static final Path CHECKOUT = Path.of("..");

    @Test
    void everyDiagnosticCodeIsExplained() throws IOException {
        assertThat(Files.readString(CHECKOUT.resolve("docs/commands.md")))
                .contains(Stream.of(Code.values())
                        .map(code -> "`" + code.id() + "`")
                        .toList());
    }

    @Test
    void theManualBuildsWithoutAWarning(@TempDir Path output) {
        assertThat(Glossator.site(CHECKOUT).output(output).build().diagnostics())
                .isEmpty();
    }
}
