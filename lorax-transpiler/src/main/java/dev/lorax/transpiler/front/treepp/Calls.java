package dev.lorax.transpiler.front.treepp;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.antlr.Spans;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.CallContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.ExpressionContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.IdentifierContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.MemberContext;
import dev.lorax.transpiler.front.treepp.grammar.TreeppParser.SelectContext;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Calls of functions, of those that are built in, and of a tuple's two methods. */
final class Calls {
    static final List<String> BUILT_IN = List.of("print", "len", "sort", "root", "height", "depth", "empty");

    private final Checker checker;

    Calls(Checker checker) {
        this.checker = checker;
    }

    Expr call(CallContext syntax) {
        ExpressionContext callee = syntax.expression();
        if (callee instanceof SelectContext subtree) {
            return checker.nodes.within(subtree, syntax);
        }
        List<Operand> arguments = checker.expressions.values(syntax.expressions());
        if (callee instanceof IdentifierContext) {
            return named(Spans.name(callee), arguments);
        } else if (callee instanceof MemberContext member) {
            return method(checker.expressions.value(member.expression()), Spans.name(member.name()), arguments);
        }
        return apply(checker.expressions.value(callee), false, arguments, Spans.of(syntax.LEFT_PAREN()));
    }

    Expr named(Name name, List<Operand> arguments) {
        Span mark = name.span();
        Scopes.Meaning meaning = checker.scopes.findCallable(name.text());
        if (meaning instanceof Scopes.Method method) {
            Signature signature = method.symbol().signature();
            Type.Function type = new Type.Function(signature.parameters(), signature.result());
            List<Expr> passed = passed(quote(name.text()), type, arguments, mark);
            return passed == null
                    ? Reporter.invalid(mark)
                    : new Expr.Call(method.symbol(), List.of(), passed, type.result(), mark);
        } else if (meaning instanceof Scopes.Variable variable) {
            return apply(new Operand(variable.at(mark)), variable.isFunctionName(), arguments, mark);
        } else if (BUILT_IN.contains(name.text())) {
            return takes(1, quote(name.text()), arguments, mark, null)
                    ? builtIn(name.text(), arguments.get(0), mark)
                    : Reporter.invalid(mark);
        }
        return apply(new Operand(checker.expressions.name(name)), false, arguments, mark);
    }

    private Expr builtIn(String name, Operand argument, Span mark) {
        Typing typing = checker.typing;
        return switch (name) {
            case "print" -> typing.apply(Op.PRINT, mark, argument);
            case "len" ->
                typing.apply(argument.type().equals(Types.STRING) ? Op.STRING_LENGTH : Op.LENGTH, mark, argument);
            case "sort" -> sort(argument, mark);
            case "root" -> typing.apply(Op.ROOT, mark, argument);
            case "depth" -> typing.apply(Op.DEPTH, mark, argument);
            default -> {
                Expr node = new Operand(typing.coerce(argument, Types.ANY_NODE)).closed();
                yield name.equals("empty")
                        ? Exprs.isNull(node, mark)
                        : Exprs.builtin(Library.HEIGHT, Primitive.INT, mark, node);
            }
        };
    }

    private Expr sort(Operand tuple, Span mark) {
        if (tuple.type() instanceof Type.ListOf type && !tuple.isError() && !Types.isOrdered(type)) {
            return checker.report.fail(
                    CheckCode.NOT_ORDERED,
                    tuple.span(),
                    Types.describe(type.item()) + " has no order to sort by",
                    "numbers, characters, strings and tuples of these have one");
        }
        return checker.typing.apply(Op.SORT, mark, tuple);
    }

    private Expr method(Operand owner, Name name, List<Operand> arguments) {
        Span mark = name.span();
        boolean counts = name.text().equals("count");
        if (!(owner.type() instanceof Type.ListOf tuple
                && (counts || name.text().equals("index")))) {
            return apply(new Operand(checker.nodes.member(owner, name)), false, arguments, mark);
        }
        checker.operators.noteEquality(tuple.item());
        if (!takes(1, quote(name.text()), arguments, mark, null)) {
            return Reporter.invalid(mark);
        }
        Op op = counts ? Op.COUNT : Op.INDEX;
        Operand sought = arguments.get(0);
        // As with `==`, an item of any type may be compared with `NULL`.
        return Exprs.isNullConstant(sought.code()) && !owner.isError()
                ? Exprs.builtin(op, Primitive.INT, mark, owner.closed(), Exprs.nullOf(Type.Simple.NULL, mark))
                : checker.typing.apply(op, mark, owner, sought);
    }

    private Expr apply(Operand function, boolean isNeverNull, List<Operand> arguments, Span mark) {
        if (function.isError()) {
            return Reporter.invalid(mark);
        }
        if (!(function.type() instanceof Type.Function type)) {
            return checker.report.fail(
                    CheckCode.NOT_CALLABLE,
                    function.span(),
                    "only a function can be called, not " + Types.describe(function.type()));
        }
        List<Expr> passed = passed("this function", type, arguments, mark);
        if (passed == null) {
            return Reporter.invalid(mark);
        }
        List<Expr> operands = new ArrayList<>(passed);
        boolean needsNoCheck = isNeverNull || function.code() instanceof Expr.Lambda;
        operands.add(0, needsNoCheck ? function.code() : Exprs.builtin(Op.CALLABLE, type, mark, function.code()));
        return new Expr.Apply(operands, type.result(), mark);
    }

    /** Null if there are too few or too many. */
    private @Nullable List<Expr> passed(String callee, Type.Function type, List<Operand> arguments, Span mark) {
        String hint = Types.isError(type) ? null : "it is a " + Types.describe(type);
        if (!takes(type.parameters().size(), callee, arguments, mark, hint)) {
            return null;
        }
        return IntStream.range(0, arguments.size())
                .mapToObj(i -> checker.typing.coerce(
                        arguments.get(i), type.parameters().get(i)))
                .toList();
    }

    private boolean takes(int count, String callee, List<Operand> arguments, Span mark, @Nullable String hint) {
        if (arguments.size() != count) {
            String message = callee + " takes " + Reporter.count(count, "argument") + ", not " + arguments.size();
            checker.report.error(CheckCode.WRONG_ARGUMENTS, mark, message, hint);
        }
        return arguments.size() == count;
    }
}
