/** How R spells operators, names, strings and numbers. The literal nodes use it to print as code. */
package org.biocj.rds.syntax;
