package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Exprs;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Stmt;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Turns the expression that reads a place into one that writes it. */
public final class Places {
    private static final Set<Operation> WRITABLE = Set.of(
            Intrinsic.VALUE,
            Intrinsic.TEXT_VALUE,
            Intrinsic.CHILD,
            Intrinsic.TEXT_CHILD,
            Intrinsic.TEXT_ITEM,
            Intrinsic.ITEM,
            Intrinsic.LOOK_UP);

    private final Typing typing;

    public Places(Typing typing) {
        this.typing = typing;
    }

    public static boolean isPlace(Expr read) {
        if (read instanceof Expr.Field field) {
            return isPlace(field.owner());
        } else if (isFromJava(read)) {
            return isPlace(read.operands().get(0));
        } else if (Exprs.is(read, Intrinsic.TEXT_ITEM)) {
            return !Exprs.is(read.operands().get(0), Intrinsic.TEXT_OF); // A Java string cannot change.
        }
        return isVariable(read)
                || (read instanceof Expr.JavaField field && !field.isFinal())
                || (read instanceof Expr.Builtin builtin && WRITABLE.contains(builtin.operation()));
    }

    public static boolean isVariable(Expr read) {
        return read instanceof Expr.LocalRef || read instanceof Expr.GlobalRef;
    }

    private static boolean isFromJava(Expr read) {
        return read instanceof Expr.Convert || Exprs.is(read, Intrinsic.FROM_ARRAY);
    }

    /**
     * The same place with its operands kept in temporaries, so that it can be read and then written.
     *
     * @param othersWrite whether anything that runs before the write may change a variable
     */
    public static Expr pin(Expr read, boolean othersWrite, List<Stmt> setup) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : read.operands()) {
            if (read instanceof Expr.Field || isFromJava(read)) {
                operands.add(pin(operand, othersWrite, setup));
            } else if (operand instanceof Expr.Constant || (isVariable(operand) && !othersWrite)) {
                operands.add(operand);
            } else {
                boolean isIndex = !operands.isEmpty();
                String name = Exprs.is(read, Intrinsic.LOOK_UP) ? "key" : "index";
                Local kept = isIndex ? Local.temporary(name, operand.type()) : Local.temporary(operand.type());
                operands.add(Exprs.store(kept, operand, setup));
            }
        }
        return operands.isEmpty() ? read : read.withOperands(operands);
    }

    /** The same place, where an edit to a string in its key cannot move it. */
    public static Expr withKeyCopied(Expr read) {
        if (read instanceof Expr.Field field) {
            return field.withOperands(List.of(withKeyCopied(field.owner())));
        }
        Expr key = Exprs.is(read, Intrinsic.LOOK_UP) ? read.operands().get(1) : null;
        if (key == null
                || Exprs.is(key, Intrinsic.TEXT_OF)
                || !RecordType.holds(key.type(), held -> held == Type.Simple.STRING || held instanceof TypeVariable)) {
            return read;
        }
        return read.withOperands(
                List.of(read.operands().get(0), Exprs.builtin(Intrinsic.COPY_KEY, key.type(), key.span(), key)));
    }

    /** The type that a place takes. Any slot takes a tree, though that of a string reads as a string. */
    public static Type type(Expr read) {
        return Exprs.is(read, Intrinsic.TEXT_CHILD) ? Type.Tree.OF_CHAR : read.type();
    }

    /** Stores a value of the place's type. Except in a field, it gives what was stored. */
    public Expr write(Expr read, Expr value, Span mark) {
        if (read instanceof Expr.Field field) {
            return write(field.owner(), new Expr.With(field.owner(), field.index(), value, mark), mark);
        } else if (isFromJava(read)) {
            Expr raw = read.operands().get(0);
            return write(raw, typing.conversions.coerce(value, raw.type(), mark, () -> null), mark);
        }
        if (!(read instanceof Expr.Builtin builtin)) {
            return new Expr.Assign(read, value, mark);
        }
        List<Expr> operands = new ArrayList<>(read.operands());
        operands.add(value);
        Intrinsic store = switch ((Intrinsic) builtin.operation()) {
            case VALUE -> Intrinsic.SET_VALUE;
            case TEXT_VALUE -> Intrinsic.TEXT_SET_VALUE;
            case TEXT_ITEM -> Intrinsic.TEXT_SET_ITEM;
            case ITEM -> Intrinsic.SET_ITEM;
            case LOOK_UP -> Intrinsic.PUT;
            default -> Intrinsic.SET_CHILD;
        };
        if (store != Intrinsic.SET_CHILD) {
            return new Expr.Builtin(store, operands, read.type(), read.span());
        }
        Expr child = Degrees.attachable(value);
        Operation attach = typing.dialect.attaching(child.type());
        return Exprs.builtin(
                attach, type(read), read.span(), Conversions.asTree(operands.get(0)), operands.get(1), child);
    }
}
