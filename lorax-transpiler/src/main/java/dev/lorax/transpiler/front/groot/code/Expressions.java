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
    final ClassContext context;
    final Types types;

    private final Typing typing;

    /** Whether the code runs only once the {@code val}s above it have been evaluated. */
    private final boolean readsFields;

    Expressions(ClassContext context, Types types, boolean readsFields) {
        this.context = context;
        this.typing = context.typing;
        this.types = types;
        this.readsFields = readsFields;
    }

    Expressions with(Types others) {
        return new Expressions(context, others, readsFields);
    }

    Type type(Term term) {
        return types.of(typing.type(term));
    }

    Expr build(Term term, Target target) {
        return target != Target.DECLARED && mayBeLambda(term)
                ? stored(asArgument(term, Target.DECLARED))
                : asArgument(term, target);
    }

    private boolean mayBeLambda(Term term) {
        return term instanceof Term.If choice
                ? type(term) instanceof Type.Function && (mayBeLambda(choice.then()) || mayBeLambda(choice.otherwise()))
                : kindOf(term) == Argument.Kind.LAMBDA;
    }

    /** A variable gives a lambda its type where its target does not. */
    private static Expr stored(Expr function) {
        List<Stmt> statements = new ArrayList<>();
        return Exprs.after(statements, Exprs.store(Local.temporary(function.type()), function, statements));
    }

    /** A lambda stays where it is, and the target is that of its result. */
    private Expr asArgument(Term term, Target target) {
        if (term instanceof Term.Literal literal) {
            return new Expr.Constant(literal.value(), type(term), term.span());
        } else if (term instanceof Term.Word word) {
            return word(word, target);
        } else if (term instanceof Term.Call call) {
            return call(call, target);
        } else if (term instanceof Term.If choice) {
            // Java need not pass the wanted type on to the branches of a primitive.
            Target branch = target == Target.DECLARED && type(term) instanceof Primitive ? Target.STANDALONE : target;
            return new Expr.Conditional(
                    build(choice.condition(), Target.STANDALONE),
                    build(choice.then(), branch),
                    build(choice.otherwise(), branch),
                    type(term),
                    term.span());
        } else if (term instanceof Term.Let let) {
            List<Stmt> statements = new ArrayList<>();
            new Bindings(this).bind(let, statements);
            return Exprs.after(statements, build(let.body(), target));
        }
        Term.Lambda lambda = (Term.Lambda) term;
        List<Local> parameters = new Bindings(this).parameters(lambda, Local::boxedParameter);
        return lambda(parameters, new Returns(this, target, null).of(lambda.body()), type(term), term.span());
    }

    private static Expr lambda(List<Local> parameters, List<Stmt> body, Type type, Span span) {
        Expr lambda = new Expr.Lambda(parameters, new Stmt.Block(body, span), type, span);
        return new Expr.Convert(Expr.Convert.Kind.EXPECTED, lambda, type, span);
    }

    private Argument.Kind kindOf(Term term) {
        if (term instanceof Term.Word word) {
            return context.kindOf(word);
        }
        return term instanceof Term.Lambda ? Argument.Kind.LAMBDA : Argument.Kind.TYPED;
    }

    private Expr word(Term.Word word, Target target) {
        Typing.Use use = typing.use(word);
        if (use.symbol().isMethod()) {
            Type.Function type = (Type.Function) type(word);
            List<Local> parameters = Bindings.madeUpParameters(type.parameters(), Local::boxedParameter);
            Expr call = forward(word, parameters, target);
            return lambda(parameters, List.of(new Stmt.Return(call, word.span())), type, word.span());
        }
        ClassContext.Meaning meaning = use.symbol().op() == null ? context.meaning(use.symbol()) : null;
        if (meaning instanceof ClassContext.Variable variable) {
            return new Expr.LocalRef(variable.local(), word.span());
        } else if (meaning instanceof ClassContext.Alias alias) {
            return with(types.at(use)).word(alias.word(), target);
        } else if (meaning instanceof ClassContext.Method method && method.field() != null && readsFields) {
            return new Expr.GlobalRef(method.field(), word.span());
        }
        return callMethod(use, List.of(), target, word.span());
    }

    /** Calls the function that a word names with the values of some variables. */
    Expr forward(Term.Word function, List<Local> parameters, Target target) {
        return callMethod(typing.use(function), references(parameters, function.span()), target, function.span());
    }

    private static List<Argument> references(List<Local> locals, Span span) {
        return Exprs.references(locals, span).stream().map(Argument::of).toList();
    }

    private Expr call(Term.Call call, Target target) {
        Expr table = typing.op(call.function()) == Op.TREE ? LargeTrees.encode(call, type(call), typing) : null;
        if (table != null) {
            return table;
        } else if (call.function() instanceof Term.Word word
                && typing.use(word).symbol().isMethod()) {
            List<Argument> arguments = call.arguments().stream()
                    .map(argument -> argument(argument, typing.op(word)))
                    .toList();
            return callMethod(typing.use(word), arguments, target, call.span());
        }
        List<Expr> operands = new ArrayList<>(List.of(build(call.function(), Target.STANDALONE)));
        call.arguments().forEach(argument -> operands.add(build(argument, Target.DECLARED)));
        return new Expr.Apply(operands, type(call), call.span());
    }

    private Argument argument(Term term, @Nullable Op callee) {
        if (kindOf(term) != Argument.Kind.LAMBDA) {
            return new Argument(kindOf(term), chosen -> build(term, chosen));
        } else if (Operations.takesUnboxed(callee, type(term))) {
            return Argument.of(Operations.unboxed(asArgument(term, Target.DECLARED)));
        }
        return new Argument(Argument.Kind.LAMBDA, chosen -> asArgument(term, chosen));
    }

    private Expr callMethod(Typing.Use use, List<Argument> arguments, Target target, Span span) {
        Op op = use.symbol().op();
        if (op != null) {
            return new Operations(use.symbol(), types.arguments(use), arguments, span).build(op, target);
        }
        ClassContext.Method method = (ClassContext.Method) context.meaning(use.symbol());
        List<Type> typeArguments = new ArrayList<>(method.outerTypes());
        typeArguments.addAll(types.arguments(use));
        List<Argument> all = new ArrayList<>(references(method.captured(), span));
        all.addAll(arguments);
        return new GenericCall(method.function(), typeArguments, all).at(target, span);
    }
}
