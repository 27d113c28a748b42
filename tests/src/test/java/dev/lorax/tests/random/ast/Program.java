package dev.lorax.tests.random.ast;

import java.util.List;

/** One file. The last routine is {@code main}. */
public record Program(List<Type> records, List<Stmt.Declare> globals, List<Routine> routines) {}
