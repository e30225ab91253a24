"""Two small invented reports by another firm, a year apart, as HTML."""


def table(title, *rows):
    head, *body = ([cell.strip() for cell in row.split("|")] for row in rows)
    lines = ["".join(f"<th>{cell}</th>" for cell in head)]
    lines += ["".join(f"<td>{cell}</td>" for cell in row) for row in body]
    return f"<table><caption>{title}</caption>{''.join(f'<tr>{x}</tr>' for x in lines)}</table>"


def report(path, day, *tables):
    opening = f"<h1>Actuarial valuation as of {day}</h1><p>Every figure is invented.</p>"
    path.write_text(f"<html><body>{opening}{''.join(tables)}</body></html>", encoding="utf-8")
    return path


EARLIER = (
    table(
        "Summary of Principal Results",
        "|July 1, 2021|July 1, 2020",
        "Number of active members|1,210|1,190",
        "Annual payroll|$60,500,000|$58,000,000",
        "Actuarial accrued liability|$200,000,000|$190,000,000",
        "Unfunded actuarial accrued liability|$50,000,000|$48,000,000",
        "Funded ratio|75.0%|74.7%",
    ),
    table(
        "Projected Cash Flow ($ in thousands)",
        "Year|Contributions|Benefit payments",
        *(f"{2022 + n}|{9_000 + 100 * n:,}|{12_000 + 500 * n:,}" for n in range(6)),
    ),
    table(
        "History of the Assets ($ millions)",
        "Date|Market value|Actuarial value",
        "7/1/18|131.2|133.0",
        "7/1/19|137.9|138.4",
        "7/1/20|140.6|142.0",
        "7/1/21|158.3|150.0",
    ),
    table("Mortality of Men", "Age|Rate", "60|0.71%", "70|1.83%", "80|5.12%"),
)
LATER = (
    table("Mortality of Women", "Age|Rate", "60|0.42%", "70|1.21%", "80|3.77%"),
    table(
        "Valuation Highlights",
        "|07/01/2022|07/01/2021",
        "1. Active participants (count)|1,250|1,210",
        "2. Annual compensation|$63,000,000|$60,500,000",
        "3. UAAL|$55,000,000|$50,000,000",
        "4. AAL|$215,000,000|$201,000,000",
        "5. Funded ratio|74.4%|75.0%",
    ),
    table(
        "Cash Flow Projection ($ millions)",
        "Fiscal year|Total contributions|Benefits",
        *(f"FY{2023 + n}|{9.1 + 0.1 * n:.1f}|{12.5 + 0.5 * n + (n == 3):.1f}" for n in range(6)),
    ),
    table(
        "Asset History ($ millions)",
        "Valuation date|MVA|AVA",
        "July 1, 2019|137.9|138.4",
        "July 1, 2020|146.0|142.0",
        "July 1, 2021|158.3|150.0",
        "July 1, 2022|149.1|160.0",
    ),
    table(
        "Investments",
        "Class|Cost|Market",
        "Equities|61,204|80,310",
        "Bonds|50,118|48,775",
        "Cash|20,015|20,015",
        "Total|131,338|149,010",
    ),
)
