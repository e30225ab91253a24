{% macro level(n, format, text, left, hanging, style="", suffix="tab") %}
<w:lvl w:ilvl="{{ n }}"><w:start w:val="1"/><w:numFmt w:val="{{ format }}"/>{% if style %}<w:pStyle w:val="{{ style }}"/>{% endif %}
<w:suff w:val="{{ suffix }}"/><w:lvlText w:val="{{ text }}"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{{ left }}" w:hanging="{{ hanging }}"/></w:pPr></w:lvl>
{% endmacro %}
<w:numbering xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
{# Chapters, appendices, bullets and numbered lists. #}
<w:abstractNum w:abstractNumId="1">{{ level(0, "decimal", "%1", 680, 680, "Heading1") }}{{ level(1, "decimal", "%1.%2", 680, 680, "Heading2") }}</w:abstractNum>
<w:abstractNum w:abstractNumId="2">{{ level(0, "upperLetter", "Appendix %1:", 0, 0, suffix="space") }}{{ level(1, "decimal", "%1.%2", 680, 680) }}</w:abstractNum>
<w:abstractNum w:abstractNumId="3">{% for n in range(3) %}{{ level(n, "bullet", "•–•"[n], 400 * (n + 1), 300) }}{% endfor %}</w:abstractNum>
<w:abstractNum w:abstractNumId="4">{% for n in range(3) %}{{ level(n, "decimal", "%" ~ (n + 1) ~ ".", 400 * (n + 1), 360) }}{% endfor %}</w:abstractNum>
{% for n in range(1, 5) %}
<w:num w:numId="{{ n }}"><w:abstractNumId w:val="{{ n }}"/></w:num>
{% endfor %}
</w:numbering>
