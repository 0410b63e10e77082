/** What it takes to map an R class to a Java class of your own. */
package org.biocj.rds.mapping;
