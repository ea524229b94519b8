"""Every method is built on these types: its case, its products, its corrections and the `Method` itself."""
