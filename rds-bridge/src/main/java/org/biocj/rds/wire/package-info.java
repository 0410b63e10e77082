/** R's serialization format: the parser and the unparser of literal trees. Start at {@code Wire}. */
package org.biocj.rds.wire;
