/** The mappings for VariantAnnotation's classes. */
package org.biocj.rds.variants;
