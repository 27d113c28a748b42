package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/**
 * A file's parse tree. A statement that has a syntax error is in it, with an {@code exception}.
 *
 * @param doubtfulNames the names in such statements, any of which they may have been meant to declare
 */
public record Reading<F extends ParserRuleContext>(F tree, List<Comment> comments, Set<String> doubtfulNames) {

    /** Reads a file, whatever it holds, and reports its syntax errors. Gives null if it passes a limit. */
    public static <P extends Parser, F extends ParserRuleContext> @Nullable Reading<F> of(
            Grammar<P, F> grammar, Reporter report) {
        SourceFile file = report.file();
        if (file.text().length() > SourceDecoder.MAX_BYTES) {
            report.add(SourceDecoder.tooLarge(file));
            return null;
        }
        Problems problems = new Problems(file);
        try {
            return read(grammar, file, problems);
        } catch (Problems.GivenUp reported) {
            return null;
        } catch (StackOverflowError | OutOfMemoryError exhausted) {
            report.add(problems.outOfMemory());
            return null;
        } finally {
            problems.inTextOrder().forEach(report::add);
        }
    }

    private static <P extends Parser, F extends ParserRuleContext> Reading<F> read(
            Grammar<P, F> grammar, SourceFile file, Problems problems) {
        TokenScanner scanner = grammar.scanner(file, problems);
        scanner.scan();
        P parser = grammar.parser(scanner.tokens.stream());
        Recovery recovery = new Recovery(grammar, scanner.tokens, problems);
        parser.setInterpreter(new OneTokenPredictor(parser));
        parser.setErrorHandler(recovery);
        parser.addParseListener(new Levels(grammar, problems));
        return new Reading<>(grammar.file(parser), scanner.comments(), recovery.doubtfulNames());
    }

    /** Holds blocks to the limit, where the scanner cannot since they have no braces. */
    private static final class Levels implements ParseTreeListener {
        private final Grammar<?, ?> grammar;
        private final Problems problems;
        private int depth;

        Levels(Grammar<?, ?> grammar, Problems problems) {
            this.grammar = grammar;
            this.problems = problems;
        }

        @Override
        public void enterEveryRule(ParserRuleContext rule) {
            if (grammar.isLevel(rule) && ++depth > Problems.DEEPEST) {
                throw problems.tooDeep("blocks", Spans.of(rule.getStart()));
            }
        }

        @Override
        public void exitEveryRule(ParserRuleContext rule) {
            depth -= grammar.isLevel(rule) ? 1 : 0;
        }

        @Override
        public void visitTerminal(TerminalNode token) {}

        @Override
        public void visitErrorNode(ErrorNode token) {}
    }
}
