package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ext.tables.TableBlock;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.ext.tables.TableHead;
import com.vladsch.flexmark.ext.tables.TableSeparator;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.util.ast.Node;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** Pipe tables, with flexmark's options set to what GitHub does. */
public final class Tables implements Syntax {
    @Override
    public void extend(Grammar grammar) {
        grammar.flexmark()
                .set(TablesExtension.COLUMN_SPANS, false)
                .set(TablesExtension.MIN_HEADER_ROWS, 1)
                .set(TablesExtension.MAX_HEADER_ROWS, 1)
                .set(TablesExtension.MIN_SEPARATOR_DASHES, 1)
                .set(TablesExtension.APPEND_MISSING_COLUMNS, true)
                .set(TablesExtension.DISCARD_EXTRA_COLUMNS, true)
                .set(TablesExtension.HEADER_SEPARATOR_COLUMN_MATCH, true)
                .set(TablesExtension.WITH_CAPTION, false);
        grammar.flexmark()
                .paragraphPreProcessorFactory(new QuickTableParser())
                .customBlockParserFactory(new TableAfterText());
    }

    @Override
    public void join(TreeBuilder tree) {
        tree.on(TableBlock.class, (table, parent) -> {
            Element element = tree.append("table", table, parent);
            for (Node part : table.getChildren()) {
                if (part.hasChildren() && !(part instanceof TableSeparator)) {
                    Element section = element.appendElement(part instanceof TableHead ? "thead" : "tbody");
                    part.getChildren()
                            .forEach(row -> addCells(
                                    row,
                                    tree.append("tr", row, section),
                                    part instanceof TableHead ? "th" : "td",
                                    tree));
                }
            }
        });
    }

    private static void addCells(Node row, Element parent, String tag, TreeBuilder tree) {
        for (Node child : row.getChildren()) {
            if (child instanceof TableCell cell) {
                Element element = tree.inlines().addChildren(cell, parent.appendElement(tag));
                if (cell.getAlignment() != null) {
                    // It is a class, since the align attribute is obsolete and a strict content policy blocks style.
                    element.addClass("align-" + cell.getAlignment().name().toLowerCase(Locale.ROOT));
                }
            }
        }
    }
}
