package dev.lorax.transpiler.front.lorax.syntax.parser;

import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.antlr.OneTokenPredictor;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Boundaries;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Damage;
import dev.lorax.transpiler.front.lorax.syntax.recovery.Recovery;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/**
 * The generated parser, with its helpers tied in: {@link Disambiguator} before each choice, {@link Recovery} at each
 * error, and {@link Nesting} all along. Each statement and declaration is built as soon as it ends, so that ANTLR's
 * bulky tree never holds more than one.
 */
final class GuidedParser extends LoraxParser {
    private final Cursor cursor;
    private final Nesting nesting;
    private final Disambiguator disambiguator;
    private final Recovery recovery;
    private final Boundaries boundaries;
    private final FileBuilder builder;

    GuidedParser(Cursor cursor, Tokens tokens, SyntaxProblems problems, Damage damage, FileBuilder builder) {
        super(cursor);
        this.cursor = cursor;
        this.builder = builder;
        nesting = new Nesting(tokens, problems);
        recovery = new Recovery(cursor, tokens, problems, damage);
        disambiguator = new Disambiguator(cursor, tokens, nesting);
        boundaries = new Boundaries(cursor, tokens, problems, recovery, builder);
        setInterpreter(new OneTokenPredictor(this));
        setErrorHandler(new Strategy());
    }

    @Override
    public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
        nesting.enter(rule, cursor.index());
        super.enterRule(rule, state, ruleIndex);
        if (ruleIndex == RULE_statement || ruleIndex == RULE_declaration || ruleIndex == RULE_importLine) {
            recovery.startAfresh(rule);
        }
        disambiguator.atStart(rule);
    }

    @Override
    public void enterRecursionRule(ParserRuleContext rule, int state, int ruleIndex, int precedence) {
        super.enterRecursionRule(rule, state, ruleIndex, precedence);
        disambiguator.atExpression();
    }

    @Override
    public void unrollRecursionContexts(ParserRuleContext parent) {
        builder.ended(getContext());
        super.unrollRecursionContexts(parent);
    }

    @Override
    public void exitRule() {
        nesting.exit(getContext());
        builder.ended(getContext());
        super.exitRule();
    }

    @Override
    public Token consume() {
        nesting.consume(cursor.LA(1), cursor.index());
        return super.consume();
    }

    @Override
    public Token match(int kind) {
        if (cursor.LA(1) == kind || recovery.reaches(kind, this)) {
            return consume();
        }
        return Cursor.token(kind, Tokens.NONE);
    }

    /** Takes the place of all ANTLR's own reporting and recovery. */
    private final class Strategy extends DefaultErrorStrategy {
        /** Generated code calls this before every choice. */
        @Override
        public void sync(org.antlr.v4.runtime.Parser parser) {
            builder.buildEnded();
            ParserRuleContext rule = getContext();
            switch (rule.getRuleIndex()) {
                case RULE_file -> boundaries.betweenDeclarations();
                case RULE_block -> boundaries.betweenStatements(rule, parser);
                case RULE_primary, RULE_index -> recovery.refuseTypeAsValue(parser);
                default -> {}
            }
            disambiguator.atChoice(rule);
        }

        @Override
        public void reportError(org.antlr.v4.runtime.Parser parser, RecognitionException failure) {
            recovery.lacks(getContext());
        }

        @Override
        public void recover(org.antlr.v4.runtime.Parser parser, RecognitionException failure) {}

        @Override
        public Token recoverInline(org.antlr.v4.runtime.Parser parser) {
            throw Recovery.abandonRule(parser);
        }
    }
}
