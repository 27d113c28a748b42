package dev.lorax.transpiler.front.treepp.syntax;

import static dev.lorax.transpiler.front.treepp.grammar.TreeppLexer.LEFT_BRACE;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.TextLimits;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.antlr.TokenList;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BlockContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.BodyContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.FileContext;
import dev.lorax.transpiler.source.Comment;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * A file's parse tree. A statement that has a syntax error is in it, with an {@code exception}.
 *
 * @param skippedNames the names in such statements, any of which they may have been meant to declare
 */
public record ParsedFile(FileContext tree, List<Comment> comments, Set<String> skippedNames) {
    /** Reads a file, whatever it holds, and reports its syntax errors. Gives null if it passes a limit. */
    public static @Nullable ParsedFile read(Reporter report) {
        return SyntaxProblems.parse(report.file(), report::add, ParsedFile::parse);
    }

    private static ParsedFile parse(SyntaxProblems problems) {
        Tokenizer tokenizer = new Tokenizer(problems);
        TokenList tokens = tokenizer.scan();
        TreeppParser parser = new DepthLimitedParser(tokens.stream(0, tokens.last()), problems);
        Recovery recovery = new Recovery(tokens, problems);
        parser.setInterpreter(new OneTokenPredictor(parser));
        parser.setErrorHandler(recovery);
        return new ParsedFile(parser.file(), tokenizer.comments(), recovery.skippedNames());
    }

    /** Holds blocks to the limit, where {@link Brackets} cannot since they have no braces. */
    private static final class DepthLimitedParser extends TreeppParser {
        private final SyntaxProblems problems;
        private int depth;

        DepthLimitedParser(TokenStream tokens, SyntaxProblems problems) {
            super(tokens);
            this.problems = problems;
        }

        @Override
        public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
            super.enterRule(rule, state, ruleIndex);
            if (isLevel(rule) && ++depth > TextLimits.MAX_NESTING) {
                throw problems.tooDeep("blocks", Spans.of(rule.getStart()));
            }
        }

        @Override
        public void exitRule() {
            depth -= isLevel(getContext()) ? 1 : 0;
            super.exitRule();
        }

        /** A body in braces is one level, not two. */
        private static boolean isLevel(ParserRuleContext rule) {
            return rule instanceof BlockContext
                    || (rule instanceof BodyContext && rule.getStart().getType() != LEFT_BRACE);
        }
    }
}
