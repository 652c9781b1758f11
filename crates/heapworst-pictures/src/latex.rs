//! Text as LaTeX, for pdflatex with no packages and any font encoding.

/// The Latin letters that need another encoding than LaTeX's default, or that it lacks.
const NOT_IN_EVERY_FONT: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

/// `text`, with nothing left in it that LaTeX would obey, join into a ligature or refuse.
pub fn latex(text: &str) -> String {
    let escaped = |c: char| match c {
        '$' => "$\\$$".into(),
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        '`' => "\\textasciigrave{}".into(),
        '"' => "\\texttt{\"}".into(),
        // Alone, a bracket or a star could be taken for an option of the last row's end.
        '[' | '*' => format!("{{{c}}}"),
        '<' | '>' | '|' => format!("${c}$"),
        '→' => "$\\to$".into(),
        '≥' => "$\\ge$".into(),
        '≤' => "$\\le$".into(),
        '…' => "\\dots{}".into(),
        '₀'..='₉' => format!("$_{}$", u32::from(c) - u32::from('₀')),
        ' '..='~' | 'À'..='ſ' if !NOT_IN_EVERY_FONT.contains(c) => c.into(),
        // XeLaTeX and LuaLaTeX take any character. For pdflatex its number stands in.
        _ => format!("\\ifdefined\\Umathchar {c}\\else[U+{:04X}]\\fi{{}}", u32::from(c)),
    };
    String::from_iter(text.chars().map(escaped)).replace("--", "\\mbox{-{}-}")
}
