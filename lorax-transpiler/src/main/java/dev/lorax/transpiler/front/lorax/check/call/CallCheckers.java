package dev.lorax.transpiler.front.lorax.check.call;

import dev.lorax.transpiler.front.lorax.check.scope.Site;

/** The checkers of names, calls and lambdas at one site. */
public final class CallCheckers {
    final Site site;
    final InnerCode code;
    public final DialectHooks hooks;

    public final Names names;
    public final Numbers numbers;
    public final Calls calls;
    public final Lambdas lambdas;
    final Callees callees;
    final LibraryCalls library;
    final Combinators combinators;
    final NumeralTrials numeralTrials;

    public CallCheckers(Site site, InnerCode code, DialectHooks hooks) {
        this.hooks = hooks;
        this.site = site;
        this.code = code;
        this.names = new Names(this);
        this.numbers = new Numbers(site);
        this.calls = new Calls(this);
        this.lambdas = new Lambdas(this);
        this.callees = new Callees(this);
        this.library = new LibraryCalls(this);
        this.combinators = new Combinators(this);
        this.numeralTrials = new NumeralTrials(site);
    }
}
