public class AlgebraByHand {
    sealed interface Expr {}

    record Num(int value) implements Expr {}

    record X() implements Expr {}

    static final class Operation implements Expr {
        final boolean isProduct;
        Expr a, b;

        Operation(boolean isProduct, Expr a, Expr b) {
            this.isProduct = isProduct;
            this.a = a;
            this.b = b;
        }
    }

    static final Expr X = new X();
    static int seed;

    static int next(int bound) {
        seed = (seed * 1103 + 12345) % 1299709;
        return seed % bound;
    }

    static Expr build(int levels) {
        if (levels == 0) return next(2) == 0 ? X : new Num(next(4));
        return new Operation(next(3) == 0, build(levels - 1), build(levels - 1));
    }

    static boolean is(Expr e, int value) { return e instanceof Num n && n.value == value; }

    static Expr simplify(Expr e) {
        if (!(e instanceof Operation op)) return e;
        Expr a = op.a = simplify(op.a), b = op.b = simplify(op.b);
        if (a instanceof Num m && b instanceof Num n) return new Num(op.isProduct ? m.value * n.value : m.value + n.value);
        if (!op.isProduct) return is(a, 0) ? b : is(b, 0) ? a : e;
        if (is(a, 0) || is(b, 0)) return new Num(0);
        return is(a, 1) ? b : is(b, 1) ? a : e;
    }

    static int evaluate(Expr e, int x) {
        if (e instanceof Num n) return n.value;
        if (!(e instanceof Operation op)) return x;
        return op.isProduct ? evaluate(op.a, x) * evaluate(op.b, x) : evaluate(op.a, x) + evaluate(op.b, x);
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int round = 0; round < 1200; round++) {
            Expr e = simplify(build(13));
            for (int x = 0; x < 10; x++) sum = sum * 31 + evaluate(e, x);
        }
        System.out.println(sum);
    }
}
