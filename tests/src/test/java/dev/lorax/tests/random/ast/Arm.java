package dev.lorax.tests.random.ast;

import java.util.List;

/** An arm of a switch. With no pattern it is the default; the guard may be null. */
public record Arm(List<Pattern> patterns, Expr guard, Stmt body) {}
