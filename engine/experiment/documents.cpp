// The exports that people read.
#include <fmt/core.h>

#include "engine/experiment/exports.hpp"
#include "engine/picture/svg.hpp"

namespace swarmlab::experiments {
namespace {

/// The report's parts in reading order, with an empty line between any two.
template <class WriteText, class WriteTable>
std::string document_of(const Report& report, std::string heading, WriteText write_text,
                        WriteTable write_table) {
  const auto add = [&](const std::string& text) {
    if (!text.empty()) heading.append("\n").append(write_text(text));
  };
  add(report.about);
  add(report.setting);
  for (const ReportTable& table : report.tables) heading.append("\n").append(write_table(table));
  add(report.conclusion);
  for (const std::string& caution : report.cautions) add(caution);
  return heading;
}

}  // namespace

std::string report_text(const Report& report) {
  return document_of(report, paragraph(report.title), paragraph, plain_table);
}

std::string report_markdown(const Report& report) {
  const auto write = [](const std::string& text) { return markdown_text(text) + '\n'; };
  return document_of(report, "# " + write(report.title), write, markdown_table);
}

std::string report_latex(const Report& report) {
  const std::string heading = fmt::format(R"(\documentclass{{article}}
\usepackage[landscape,margin=15mm]{{geometry}}
\usepackage{{booktabs,iftex,longtable,parskip}}
\ifPDFTeX
  \usepackage[T1]{{fontenc}}
  \IfFileExists{{lmodern.sty}}{{\usepackage{{lmodern}}}}{{}}
  % pdfLaTeX would stop at a character that it cannot set.
  \makeatletter
  \def\UTFviii@undefined@err#1{{\@latex@warning{{A character is shown as ?}}?}}
  \makeatother
\fi
\setlength{{\LTcapwidth}}{{\textwidth}}
\begin{{document}}
\section*{{{}}}
\small
)",
                                          latex_text(report.title));
  const auto write = [](const std::string& text) { return latex_text(text) + '\n'; };
  return document_of(report, heading, write, latex_table) + "\n\\end{document}\n";
}

std::string report_svg(const Report& report) {
  constexpr float width = 1200;
  constexpr float top = 60;
  constexpr float row_height = 340;
  const std::size_t rows = (report.panes.size() + 1) / 2;
  const Box page{0, 0, width, top + row_height * static_cast<float>(rows)};
  Pen pen;
  pen.box(page, {Role::surface});
  pen.text({20, 26}, pen.fitted(report.title, width - 40, {17, true}), {Role::text}, {17, true});
  pen.text({20, 48}, pen.fitted(report.setting, width - 40), {Role::muted});
  for (std::size_t pane = 0; pane < report.panes.size(); ++pane) {
    const std::size_t row = pane / 2;
    const Point corner{pane % 2 == 0 ? 0 : width / 2, top + row_height * static_cast<float>(row)};
    const Box cell{corner.x, corner.y, corner.x + width / 2, corner.y + row_height};
    draw(pen, report.panes[pane], {cell.inset(20, 14)});
  }
  return svg_of(pen.take(), page.width(), page.height());
}

}  // namespace swarmlab::experiments
