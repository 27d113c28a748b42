package dev.lorax.transpiler.front.leftwrite;

import static dev.lorax.transpiler.ir.Effect.CALLS;
import static dev.lorax.transpiler.ir.Effect.EDITS_LIST;
import static dev.lorax.transpiler.ir.Effect.MAY_FAULT;
import static dev.lorax.transpiler.ir.Effect.NONE;
import static dev.lorax.transpiler.ir.Effect.WRITES;

import dev.lorax.transpiler.front.leftwrite.syntax.Syntax;
import dev.lorax.transpiler.ir.Effect;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.TableEntry;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods of the runtime that leftwrite calls. */
@SuppressWarnings("ImmutableEnumChecker") // neither an entry nor a signature ever changes
enum Op implements Operation {
    LIST("Operators", "any list(any... items)", NONE),
    ARRAY("Operators", "any array(any... items)", NONE),
    ADD_ALL("", "bool addAll(list<any> items, any more)", EDITS_LIST),
    ITEM("Operators", "any item(any array, any index)", MAY_FAULT),
    IS_TRUE("Operators", "bool isTrue(any x)", NONE),
    NEGATE("Operators", "any negate(any a)", MAY_FAULT),
    PLUS("Operators", "any plus(any a, any b)", MAY_FAULT),
    MINUS("Operators", "any minus(any a, any b)", MAY_FAULT),
    TIMES("Operators", "any times(any a, any b)", MAY_FAULT),
    DIVIDE("Operators", "any divide(any a, any b)", MAY_FAULT),
    REMAINDER("Operators", "any remainder(any a, any b)", MAY_FAULT),
    POWER("Operators", "any power(any a, any b)", MAY_FAULT),
    EQUAL("Operators", "bool equal(any a, any b)", NONE),
    LESS("Operators", "bool less(any a, any b)", MAY_FAULT),
    AT_MOST("Operators", "bool atMost(any a, any b)", MAY_FAULT),
    GREATER("Operators", "bool greater(any a, any b)", MAY_FAULT),
    AT_LEAST("Operators", "bool atLeast(any a, any b)", MAY_FAULT),
    COPY_OF("Operators", "any copyOf(any x)", MAY_FAULT),

    FUNCTION("Closures", "any function(func<any()> body)", NONE),
    CALL("Closures", "any call(any callee, any... arguments)", CALLS),

    NAME("Bindings", "any name(String text)", NONE),
    ENVIRONMENT("Bindings", "any environment(any parent)", NONE),
    SHARE("Bindings", "void share(any parent, any name, func<any()> access)", WRITES),
    GET("Bindings", "any get(any holder, any name)", MAY_FAULT),
    FIND("Bindings", "any find(any holder, any name)", NONE),
    HAS("Bindings", "bool has(any holder, any name)", NONE),
    SET("Bindings", "any set(any holder, any name, any value)", CALLS),
    DEFINE("Bindings", "any define(any holder, any name, any value)", WRITES),
    BIND("Bindings", "any bind(any holder, any name, any value)", WRITES),
    UNBOUND("Bindings", "any unbound()", NONE),
    IS_BOUND("Bindings", "bool isBound(any variable)", NONE),
    IS_PRESENT("Bindings", "bool isPresent(any variable)", NONE),
    BOUND("Bindings", "any bound(any variable, String name)", MAY_FAULT),
    ONCE("Bindings", "any once(any value, any variable, String name)", MAY_FAULT),
    UNDEFINED("Bindings", "any undefined(String name)", MAY_FAULT),
    CANNOT_SET("Bindings", "any cannotSet(String name)", MAY_FAULT),
    BUILT_IN("Bindings", "any builtIn(String name)", NONE),

    HALT("Builtins", "any halt()", WRITES),
    NEW_DICTIONARY("Builtins", "any newDictionary(any comparison)", NONE),

    // From here on, the built-ins that programs call by name.
    PT("Builtins", "any pt(any... values)", WRITES),
    PTLN("Builtins", "any ptln(any... values)", WRITES),
    LENGTH("Builtins", "int length(any sequence)", MAY_FAULT),
    TO_ARRAY("Builtins", "any toArray(any items)", MAY_FAULT),
    TO_LIST("Builtins", "any toList(any array)", MAY_FAULT),
    L_GET("Builtins", "any lGet(any items, any index)", MAY_FAULT),
    L_DEL("Builtins", "any lDel(any items, any index)", EDITS_LIST),
    L_PREP("Builtins", "any lPrep(any items, any item)", EDITS_LIST),
    L_APP("Builtins", "any lApp(any items, any item)", EDITS_LIST),
    L_INS("Builtins", "any lIns(any items, any index, any item)", EDITS_LIST),
    EXISTS("Builtins", "int exists(any x)", NONE),
    PENV("Builtins", "any penv(any object)", WRITES),
    PTENV("Builtins", "any ptenv(any... values)", NONE),
    PPTR("Builtins", "any pptr(any x)", WRITES),
    EXPLORE("Builtins", "any explore(any x)", WRITES);

    private static final Map<String, Op> BUILT_INS = Arrays.stream(values())
            .filter(op -> op.compareTo(PT) >= 0)
            .collect(Collectors.toMap(op -> op.entry.method(), op -> op));

    private final TableEntry entry;
    private final Signature signature;

    Op(String owner, String head, Effect effect) {
        this.entry = TableEntry.in(owner.isEmpty() ? "" : "leftwrite." + owner, head, effect);
        this.signature = entry.signature();
    }

    static Type.JavaClass runtimeClass(String name) {
        return Type.JavaClass.of(new ClassName(ClassName.RUNTIME_PACKAGE + ".leftwrite", name));
    }

    static @Nullable Op builtIn(String name) {
        return name.equals("println") ? PTLN : BUILT_INS.get(name);
    }

    /** The built-in that a call is sure to be of, with the right number of arguments; or null. */
    static @Nullable Op calledBy(Syntax.Call call, Resolver resolver) {
        Op op = call.callee() instanceof Syntax.Path path
                        && path.isPlain()
                        && resolver.lookup(path).candidates().isEmpty()
                ? builtIn(path.first().text())
                : null;
        return op != null
                        && (op.entry.isVariadic()
                                || op.signature.parameters().size()
                                        == call.arguments().size())
                ? op
                : null;
    }

    @Override
    public TableEntry entry() {
        return entry;
    }

    @Override
    public boolean isLiteral() {
        return this == NAME || this == UNBOUND;
    }

    Expr of(Span span, Expr... operands) {
        return of(span, List.of(operands));
    }

    Expr of(Span span, List<Expr> operands) {
        return new Expr.Builtin(this, operands, signature.result(), span);
    }
}
