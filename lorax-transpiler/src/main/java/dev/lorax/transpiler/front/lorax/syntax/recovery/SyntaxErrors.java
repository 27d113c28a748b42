package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ARM_ARROW;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ASSIGN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.BOOL;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.COMMA;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACKET;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TREE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.TUPLE_END;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_arm;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_block;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_condition;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_declaration;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_degree;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_doLoop;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_forHeader;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_forLoop;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_functionType;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_index;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_plainType;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_slotPattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_statement;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_type;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_valuePattern;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.RULE_whenTrue;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArgumentsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ArmsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.CollectionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclaredNameContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumCaseContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.EnumTypeContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParameterContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.ParametersContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.PartNamesContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.SlotsContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TemplateContext;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** The wording of errors within a statement or declaration. {@code here} is the token that the parser could not take. */
final class SyntaxErrors {
    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final ForeignSyntax foreign;

    SyntaxErrors(Tokens tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
        this.foreign = new ForeignSyntax(tokens, problems);
    }

    Diagnostic missingToken(int wanted, ParserRuleContext rule, int here) {
        if (rule.getRuleIndex() == RULE_arm && tokens.kind(here) == COLON) {
            return missingWith(
                    SyntaxCode.MISSING_TOKEN,
                    spelling(wanted),
                    here,
                    Hint.of(
                            "write `->` in place of the `:`, and put several statements in `{ }`;"
                                    + " no case falls through, so none needs a `break`",
                            new Edit(tokens.span(here), " ->")));
        }
        String hint = switch (rule.getRuleIndex()) {
            case RULE_condition -> "a condition stands in parentheses";
            case RULE_forHeader -> "write `for (init; test; step)` or `for (x in items)`";
            case RULE_arm -> "a case is written `case pattern -> ...;`";
            case RULE_doLoop -> "write `do { ... } while (test);`";
            case RULE_whenTrue -> "a choice is written `condition ? a : b`";
            case RULE_functionType -> "a function type is written `func<int(int, int)>`";
            case RULE_block -> "a function needs a body; functions see each other in any order, with no prototypes";
            default -> null;
        };
        return missing(SyntaxCode.MISSING_TOKEN, spelling(wanted), here, hint);
    }

    Diagnostic unclosed(int wanted, int opener, ParserRuleContext rule, int here) {
        Diagnostic problem = missing(SyntaxCode.UNCLOSED_BRACKET, spelling(wanted), here, hintBefore(rule, here));
        return opener == NONE || problem.code() != SyntaxCode.UNCLOSED_BRACKET
                ? problem
                : problems.withOpener(problem, tokens.span(opener));
    }

    Diagnostic missingName(ParserRuleContext rule, int here) {
        boolean isParameter = rule.getParent() instanceof ParameterContext;
        if (isParameter && isUntyped()) {
            return typedHeader(declarationOf(rule).start.getTokenIndex());
        }
        String hint = null;
        if (isParameter) {
            hint = "each parameter or field has a type and then a name, as in `int count`";
        } else if (rule instanceof PartNamesContext) {
            hint = "the parts take names and no types, as in `(key, value)`";
        }
        return missing(SyntaxCode.MISSING_PART, "a name", here, hint);
    }

    private boolean isUntyped() {
        return tokens.dialect() == Dialect.PROPOSAL;
    }

    private static ParserRuleContext declarationOf(ParserRuleContext parameter) {
        ParserRuleContext rule = parameter;
        while (!(rule instanceof ParametersContext) && rule.getParent() != null) {
            rule = rule.getParent();
        }
        return rule.getParent() instanceof FunctionContext function ? function : rule;
    }

    private Diagnostic typedHeader(int culprit) {
        return problems.error(
                        SyntaxCode.FOREIGN_SYNTAX,
                        tokens.span(culprit),
                        "a function of the proposal dialect has only its name and those of its parameters")
                .withHint("write it as in `name(a, b) { ... }`, with no type or keyword");
    }

    Diagnostic missingPart(ParserRuleContext rule, int here) {
        boolean isAfterComma = tokens.kind(here - 1) == COMMA
                && Kinds.isCloser(tokens.kind(here))
                && !(tokens.startsLine(here) && tokens.kind(here) == RIGHT_BRACE);
        Hint comma = isAfterComma ? Hint.remove("remove the last comma", tokens.span(here - 1)) : null;
        return switch (rule.getRuleIndex()) {
            case RULE_type, RULE_plainType -> missingWith(SyntaxCode.MISSING_PART, "a type", here, comma);
            case RULE_statement ->
                tokens.kind(here) == RIGHT_PAREN
                        ? problems.closesNothing(tokens.span(here))
                        : missing(SyntaxCode.MISSING_PART, "a statement", here, null);
            case RULE_declaration -> missing(SyntaxCode.MISSING_PART, "a declaration", here, null);
            case RULE_forLoop ->
                missing(SyntaxCode.MISSING_TOKEN, "`(`", here, "a loop's header stands in parentheses");
            case RULE_valuePattern, RULE_slotPattern -> missingWith(SyntaxCode.MISSING_PART, "a pattern", here, comma);
            case RULE_degree ->
                missing(SyntaxCode.MISSING_PART, "a degree", here, "write a number, or `*` for no limit");
            case RULE_index ->
                missing(
                        SyntaxCode.MISSING_PART,
                        "an index",
                        here,
                        "an index is a literal, a name or a call; anything else needs parentheses");
            default -> missingExpression(here, comma);
        };
    }

    private Diagnostic missingExpression(int here, @Nullable Hint hint) {
        if (Kinds.isTypeWord(tokens.kind(here)) && !tokens.startsLine(here) && foreign.near(here) == null) {
            return problems.error(
                            SyntaxCode.RESERVED_WORD,
                            tokens.span(here),
                            "expected an expression, found the type " + quote(here))
                    .with(typeAsValueHint(here));
        }
        boolean isEmptySlot = tokens.kind(here) == COMMA && tokens.kind(here - 1) == COMMA;
        return missingWith(
                SyntaxCode.MISSING_PART,
                "an expression",
                here,
                isEmptySlot
                        ? Hint.remove("remove a comma, or write `null` for an empty slot", tokens.span(here))
                        : hint);
    }

    private @Nullable Hint typeAsValueHint(int type) {
        if (tokens.kind(type + 1) == LEFT_PAREN) {
            return Hint.of("the conversions are `int`, `long`, `float`, `double`, `char` and `string`");
        }
        boolean converts = tokens.kind(type) != BOOL && tokens.kind(type) != TREE;
        boolean isArgument = (tokens.kind(type - 1) == COMMA || tokens.kind(type - 1) == ASSIGN)
                && (Kinds.isCloser(tokens.kind(type + 1))
                        || tokens.kind(type + 1) == SEMICOLON
                        || tokens.kind(type + 1) == COMMA);
        return converts && isArgument
                ? Hint.wrap(
                        "to pass the conversion as a function, write `x -> " + tokens.text(type) + "(x)`",
                        "x -> ",
                        tokens.span(type),
                        "(x)")
                : null;
    }

    /** The token is in the way of the one wanted, which comes later. */
    Diagnostic unexpected(int wanted, ParserRuleContext rule, int here) {
        Diagnostic known = foreign.near(here);
        if (known != null) {
            return known;
        }
        int kind = tokens.kind(here);
        if (Kinds.isCloser(kind)) {
            return problems.closesNothing(tokens.span(here));
        }
        if (rule instanceof ArmsContext) {
            return problems.expected("`case` or `default`", tokens.span(here))
                    .withHint("a case takes one statement; put braces round several");
        }
        if (rule instanceof EnumTypeContext && tokens.kind(here - 1) == SEMICOLON) {
            return problems.error(SyntaxCode.FOREIGN_SYNTAX, tokens.span(here), "an enum holds nothing but its cases")
                    .withHint("write a function beside it, with a `switch`");
        }
        if (rule instanceof TemplateContext && (kind == NAME || kind == LESS || kind == COLON)) {
            return typedHeader(here);
        }
        boolean takesCommas = rule instanceof ArgumentsContext
                || rule instanceof SlotsContext
                || rule instanceof CollectionContext
                || rule instanceof ParametersContext
                || rule instanceof EnumTypeContext;
        boolean isFirst = here == rule.start.getTokenIndex() + 1;
        if (takesCommas && !isFirst && (Kinds.startsExpression(kind) || Kinds.isTypeWord(kind))) {
            return missing(SyntaxCode.MISSING_TOKEN, "`,`", here, null);
        }
        String firstItem = rule instanceof ParametersContext ? "a type" : "an expression";
        String alternative = takesCommas ? (isFirst ? firstItem : "`,`") + " or " : "";
        return problems.expected(alternative + spelling(wanted), tokens.span(here))
                .withHint(hintBefore(rule, here));
    }

    private @Nullable String hintBefore(ParserRuleContext rule, int here) {
        if (rule.getParent() instanceof DeclaredNameContext && tokens.kind(rule.start.getTokenIndex() - 2) == COMMA) {
            return "this is read as one more variable, with its element type; if the `,` ends a loop's first part, write `;`";
        }
        if (tokens.kind(here - 1) == TUPLE_END) {
            return hintAfterTuple(here);
        }
        if (rule.getParent() instanceof EnumCaseContext && Kinds.isLiteral(tokens.kind(here))) {
            return "a case declares fields, as in `Circle(double radius)`; a value that each case has comes from a `switch`";
        }

        if (rule instanceof ParametersContext && tokens.kind(here) == ASSIGN) {
            return "parameters and fields have no default values";
        }
        boolean isBareCall = tokens.kind(here - 1) == NAME && here == rule.start.getTokenIndex() + 1;
        return isBareCall && Kinds.isLiteral(tokens.kind(here)) ? "the arguments of a call stand in parentheses" : null;
    }

    /** In {@code <Point>p[]} the prefix of a tree literal has been read as a tuple. */
    private String hintAfterTuple(int here) {
        if (tokens.kind(here - 3) != LESS || tokens.kind(here - 2) != NAME || tokens.kind(here + 1) != LEFT_BRACKET) {
            return "the `>` before this ends a tuple; a comparison inside `<...>` needs parentheses";
        }
        return isUntyped()
                ? "no type is written in the proposal dialect; a tree's values tell it"
                : "the prefix of a tree literal takes only `int`, `float`, `bool`, `char` and `string`; declare the variable's type instead";
    }

    Diagnostic reservedWord(int here) {
        return problems.error(
                        SyntaxCode.RESERVED_WORD,
                        tokens.span(here),
                        quote(here) + " is a reserved word, and cannot be a name")
                .with(Hint.of(
                        "choose another, such as `" + tokens.text(here) + "_`", Edit.after(tokens.span(here), "_")));
    }

    private Diagnostic missing(SyntaxCode code, String what, int here, @Nullable String hint) {
        return missingWith(code, what, here, hint == null ? null : Hint.of(hint));
    }

    private Diagnostic missingWith(SyntaxCode code, String what, int here, @Nullable Hint hint) {
        Diagnostic known = foreign.near(here);
        if (known != null) {
            return known;
        }
        return problems.error(code, tokens.gapBefore(here), expected(what, quote(here - 1)))
                .with(hint)
                .supplying(what.replace("`", ""));
    }

    static String expected(String what, String previous) {
        return what.equals(previous) ? "expected another " + what : "expected " + what + " after " + previous;
    }

    private String quote(int token) {
        return problems.quote(tokens.span(Math.max(token, 0)));
    }

    private static String spelling(int kind) {
        return switch (kind) {
            case TUPLE_END -> "`>`";
            case IN -> "`in`";
            case ARM_ARROW -> "`->`";
            default -> VOCABULARY.getDisplayName(kind).replace('\'', '`');
        };
    }
}
