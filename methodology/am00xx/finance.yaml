inputs:
  additionality.expansion_income:
    title: The item of the cash flows that is the income of the extra metal
    clause: Step 3, extra production
    type: text
    default: extra production
    nature: description

figures:
  IRR:
    title: The project's internal rate of return, without CER revenue
    clause: Step 3, investment
    format: ".2%"
    formula: additionality.project_IRR
  NPV:
    title: The project's net present value, without CER revenue
    clause: Step 3, investment
    format: ",.2f"
    formula: additionality.project_NPV
  IRR_with_cer:
    title: The project's internal rate of return with CER revenue
    clause: Step 3, investment
    format: ".2%"
    formula: additionality.IRR_with_cer
  NPV_with_cer:
    title: The project's net present value with CER revenue
    clause: Step 3, investment
    format: ",.2f"
    formula: additionality.NPV_with_cer
  break_even_cer_price:
    title: CER price at which the project earns the discount rate
    clause: Step 3, investment
    formula: additionality.break_even_cer_price
