//! The classes into which Prolog syntax sorts characters.

use unicode_general_category::{GeneralCategory as Category, get_general_category};

/// White space, including non-breaking spaces and stray byte-order marks.
#[inline]
pub fn is_layout(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

/// A character that may continue a name or a variable.
#[inline]
pub fn is_alphanumeric(c: char) -> bool {
    if c.is_ascii() {
        c.is_ascii_alphanumeric() || c == '_'
    } else {
        unicode_ident::is_xid_continue(c) || is_script_digit(c)
    }
}

/// A subscript or superscript digit, as in `τ₁`. Other systems need quotes around such names.
pub fn is_script_digit(c: char) -> bool {
    matches!(c, '₀'..='₉' | '⁰' | '¹' | '²' | '³' | '⁴'..='⁹')
}

/// Whether a name that starts with `c` is a variable.
#[inline]
pub fn starts_variable(c: char) -> bool {
    c == '_' || (c.is_uppercase() && unicode_ident::is_xid_start(c))
}

/// A letter that is not a capital. That includes the letters of scripts without case.
#[inline]
pub fn starts_name(c: char) -> bool {
    unicode_ident::is_xid_start(c) && !c.is_uppercase()
}

/// A character of which names such as `=..` and `⊢` are made.
#[inline]
pub fn is_symbol(c: char) -> bool {
    match c {
        '#' | '$' | '&' | '*' | '+' | '-' | '.' | '/' | ':' | '<' | '=' | '>' | '?' | '@' | '^'
        | '~' | '\\' => true,
        _ if c.is_ascii() => false,
        _ => is_unicode_symbol(c) && !unicode_ident::is_xid_start(c),
    }
}

fn is_unicode_symbol(c: char) -> bool {
    matches!(
        get_general_category(c),
        Category::MathSymbol
            | Category::CurrencySymbol
            | Category::ModifierSymbol
            | Category::OtherSymbol
            | Category::ConnectorPunctuation
            | Category::DashPunctuation
            | Category::OpenPunctuation
            | Category::ClosePunctuation
            | Category::InitialPunctuation
            | Category::FinalPunctuation
            | Category::OtherPunctuation
    )
}

/// Whether the character shows as itself between quotes, and so needs no escape sequence.
pub fn is_printable(c: char) -> bool {
    matches!(c, ' '..='~')
        || !matches!(
            get_general_category(c),
            Category::Control
                | Category::Format
                | Category::PrivateUse
                | Category::Unassigned
                | Category::SpaceSeparator
                | Category::LineSeparator
                | Category::ParagraphSeparator
        )
}
