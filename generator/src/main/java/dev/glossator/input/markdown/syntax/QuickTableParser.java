package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ext.tables.internal.TableParagraphPreProcessor;
import com.vladsch.flexmark.parser.block.ParagraphPreProcessor;
import com.vladsch.flexmark.parser.block.ParagraphPreProcessorFactory;
import com.vladsch.flexmark.parser.block.ParserState;
import dev.glossator.base.Lazy;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** flexmark's table parser compiles a pattern for each page, so it is made only once a paragraph could be a table. */
final class QuickTableParser implements ParagraphPreProcessorFactory {
    private final ParagraphPreProcessorFactory tables = TableParagraphPreProcessor.Factory();

    @Override
    public ParagraphPreProcessor apply(ParserState state) {
        Lazy<ParagraphPreProcessor> parser = new Lazy<>(() -> tables.apply(state));
        return (paragraph, current) ->
                paragraph.getLineCount() > 1 && paragraph.getContentChars(1, 2).indexOf('|') >= 0
                        ? parser.get().preProcessBlock(paragraph, current)
                        : 0;
    }

    @Override
    public @Nullable Set<Class<?>> getAfterDependents() {
        return tables.getAfterDependents();
    }

    @Override
    public @Nullable Set<Class<?>> getBeforeDependents() {
        return tables.getBeforeDependents();
    }

    @Override
    public boolean affectsGlobalScope() {
        return tables.affectsGlobalScope();
    }
}
