package dev.lorax.transpiler.front.antlr;

import dev.lorax.transpiler.front.Problems;
import dev.lorax.transpiler.source.SourceFile;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Reading} needs to know of a language whose statements end in {@code ;} or in a block between braces. The
 * next token must be enough for each choice of its parser, and no rule but the file's may match nothing.
 *
 * @param <P> the generated parser
 * @param <F> its rule for a whole file
 */
public interface Grammar<P extends Parser, F extends ParserRuleContext> {
    TokenScanner scanner(SourceFile file, Problems problems);

    P parser(TokenStream tokens);

    F file(P parser);

    /** Whether this is the rule that an error gives up. It is left with an {@code exception}, and in any state. */
    boolean isStatement(ParserRuleContext rule);

    /** Whether the rule's one loop is over statements. */
    boolean holdsStatements(ParserRuleContext rule);

    /** Whether the rule counts towards the limit on nested blocks. */
    boolean isLevel(ParserRuleContext rule);

    /** The kind of the tokens that are names. */
    int nameKind();

    /** What is missing if the rule cannot go on and no one token would do, such as "an expression". */
    String wanted(ParserRuleContext rule);

    /** The fix for an error at a token, if it is a well-known mistake. */
    @Nullable
    String hint(ParserRuleContext rule, TokenList tokens, int found);
}
