// The inch, the foot and the pound in SI units, as they are defined.
#pragma once

namespace floorfem::model {

inline constexpr double inch = 0.0254, foot = 12 * inch, pound = 0.45359237;

}  // namespace floorfem::model
