package dev.lorax.transpiler.front.lorax.syntax.recovery;

import org.antlr.v4.runtime.ParserRuleContext;

/** Is told of the tokens that are skipped, from the first to the last, so that a record can stand for them. */
public interface SkipListener {
    void skippedStatement(ParserRuleContext block, int first, int last);

    void skippedDeclaration(int first, int last);
}
