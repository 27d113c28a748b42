package dev.lorax.transpiler.front.groot.code;

import dev.lorax.transpiler.front.groot.syntax.Term;
import dev.lorax.transpiler.front.groot.types.Op;
import dev.lorax.transpiler.front.groot.types.Typing;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the expressions of one method. */
final class Expressions {
    final Home home;
    final Types types;

    private final Typing typing;

    /** Whether the code runs only once the {@code val}s above it have been evaluated. */
    private final boolean readsFields;

    Expressions(Home home, Types types, boolean readsFields) {
        this.home = home;
        this.typing = home.typing;
        this.types = types;
        this.readsFields = readsFields;
    }

    Expressions with(Types others) {
        return new Expressions(home, others, readsFields);
    }

    Type type(Term term) {
        return types.of(typing.type(term));
    }

    Expr build(Term term, Place place) {
        return place != Place.DECLARED && mayBeLambda(term)
                ? stored(asArgument(term, Place.DECLARED))
                : asArgument(term, place);
    }

    private boolean mayBeLambda(Term term) {
        return term instanceof Term.If choice
                ? type(term) instanceof Type.Function && (mayBeLambda(choice.then()) || mayBeLambda(choice.otherwise()))
                : need(term) == Argument.Need.LAMBDA;
    }

    /** A variable gives a lambda its type where its place does not. */
    private static Expr stored(Expr function) {
        List<Stmt> statements = new ArrayList<>();
        return Exprs.after(statements, Exprs.store(Local.temporary(function.type()), function, statements));
    }

    /** A lambda stays where it is, and the place is that of its result. */
    private Expr asArgument(Term term, Place place) {
        if (term instanceof Term.Literal literal) {
            return new Expr.Constant(literal.value(), type(term), term.span());
        } else if (term instanceof Term.Word word) {
            return word(word, place);
        } else if (term instanceof Term.Call call) {
            return call(call, place);
        } else if (term instanceof Term.If choice) {
            // Java need not pass the wanted type on to the branches of a primitive.
            Place branch = place == Place.DECLARED && type(term) instanceof Primitive ? Place.ALONE : place;
            return new Expr.Conditional(
                    build(choice.condition(), Place.ALONE),
                    build(choice.then(), branch),
                    build(choice.otherwise(), branch),
                    type(term),
                    term.span());
        } else if (term instanceof Term.Let let) {
            List<Stmt> statements = new ArrayList<>();
            new Bindings(this).bind(let, statements);
            return Exprs.after(statements, build(let.body(), place));
        }
        Term.Lambda lambda = (Term.Lambda) term;
        List<Local> parameters = new Bindings(this).parameters(lambda, Local::boxedParameter);
        return lambda(parameters, new Results(this, place, null).of(lambda.body()), type(term), term.span());
    }

    static Expr lambda(List<Local> parameters, List<Stmt> body, Type type, Span span) {
        Expr lambda = new Expr.Lambda(parameters, new Stmt.Block(body, span), type, span);
        return new Expr.Convert(Expr.Convert.Kind.EXPECTED, lambda, type, span);
    }

    private Argument.Need need(Term term) {
        if (term instanceof Term.Word word) {
            return home.need(word);
        }
        return term instanceof Term.Lambda ? Argument.Need.LAMBDA : Argument.Need.NONE;
    }

    private Expr word(Term.Word word, Place place) {
        Typing.Use use = typing.use(word);
        if (use.symbol().isMethod()) {
            Type.Function type = (Type.Function) type(word);
            List<Local> parameters = Bindings.nameless(type.parameters(), Local::boxedParameter);
            Expr call = passOn(word, parameters, place);
            return lambda(parameters, List.of(new Stmt.Return(call, word.span())), type, word.span());
        }
        Home.Meaning meaning = use.symbol().op() == null ? home.meaning(use.symbol()) : null;
        if (meaning instanceof Home.Variable variable) {
            return new Expr.LocalRef(variable.local(), word.span());
        } else if (meaning instanceof Home.Alias alias) {
            return with(types.at(use)).word(alias.word(), place);
        } else if (meaning instanceof Home.Method method && method.field() != null && readsFields) {
            return new Expr.GlobalRef(method.field(), word.span());
        }
        return callMethod(use, List.of(), place, word.span());
    }

    /** Calls the function that a word names with the values of some variables. */
    Expr passOn(Term.Word function, List<Local> parameters, Place place) {
        return callMethod(typing.use(function), references(parameters, function.span()), place, function.span());
    }

    private static List<Argument> references(List<Local> locals, Span span) {
        return locals.stream()
                .map(local -> Argument.of(new Expr.LocalRef(local, span)))
                .toList();
    }

    private Expr call(Term.Call call, Place place) {
        Expr table = typing.op(call.function()) == Op.TREE ? LargeTrees.encode(call, type(call), typing) : null;
        if (table != null) {
            return table;
        } else if (call.function() instanceof Term.Word word
                && typing.use(word).symbol().isMethod()) {
            List<Argument> arguments = call.arguments().stream()
                    .map(argument -> argument(argument, typing.op(word)))
                    .toList();
            return callMethod(typing.use(word), arguments, place, call.span());
        }
        List<Expr> operands = new ArrayList<>(List.of(build(call.function(), Place.ALONE)));
        call.arguments().forEach(argument -> operands.add(build(argument, Place.DECLARED)));
        return new Expr.Apply(operands, type(call), call.span());
    }

    private Argument argument(Term term, @Nullable Op callee) {
        if (need(term) != Argument.Need.LAMBDA) {
            return new Argument(need(term), chosen -> build(term, chosen));
        } else if (Operations.takesUnboxed(callee, type(term))) {
            return Argument.of(Operations.unboxed(asArgument(term, Place.DECLARED)));
        }
        return new Argument(Argument.Need.LAMBDA, chosen -> asArgument(term, chosen));
    }

    private Expr callMethod(Typing.Use use, List<Argument> arguments, Place place, Span span) {
        Op op = use.symbol().op();
        if (op != null) {
            return new Operations(use.symbol(), types.arguments(use), arguments, span).build(op, place);
        }
        Home.Method method = (Home.Method) home.meaning(use.symbol());
        List<Type> typeArguments = new ArrayList<>(method.outerTypes());
        typeArguments.addAll(types.arguments(use));
        List<Argument> all = new ArrayList<>(references(method.captured(), span));
        all.addAll(arguments);
        return new GenericCall(method.function(), typeArguments, all).at(place, span);
    }
}
