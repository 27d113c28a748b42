/** Two programs. In the compressor, Java handles the files, Lorax the tree, and each calls the other. */
package dev.lorax.example;
