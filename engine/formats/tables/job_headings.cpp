#include "engine/formats/tables/job_headings.hpp"

namespace swarmlab::tables {

Heading name_heading(const std::string& noun) {
  return {"name",
          noun + " name,names,label,nom,nombre,nome,bezeichnung",
          "What the " + noun + " is called, if anything.",
          Kind::name,
          0,
          Need::optional};
}

Heading job_heading() {
  return {.key = "job",
          .spellings =
              "jobs,job no,job nr,job number,job id,job index,job j,order,order no,order number,order id,"
              "order name,task id,task name,auftrag,id,no,nr,number,index,j,i,task",
          .kind = Kind::identity,
          .need = Need::optional,
          .in_sheet = false};
}

Heading time_heading(const std::string& help, double high) {
  return {"time",
          "p,pj,pi,pt,times,processing time,processing times,processing,process time,proc time,ptime,"
          "duration,dur,run time,job time,operation time,dauer,bearbeitungszeit,durée,duración",
          help, Kind::time, high};
}

Heading weight_heading(const std::string& help, double high) {
  return {.key = "weight",
          .spellings = "w,wj,wi,wt,weights,job weight,tardiness weight,tardiness penalty,gewicht,poids,peso",
          .help = help,
          .high = high,
          .waiver = "every weight is 1"};
}

Heading due_heading(const std::string& help, double high) {
  return {"due",
          "d,dj,di,dd,due date,due dates,due time,due by,due day,deadline,termin,liefertermin,échéance", help,
          Kind::time, high};
}

Heading machine_times_heading(const std::string& help, double high) {
  Heading heading = time_heading(help, high);
  heading.spellings +=
      ",m,t,machine,machine time,time machine,time on machine,time m,time on m,m time,p m,"
      "processing time machine,processing time on machine,processing time m,maschine";
  heading.scope = Scope::numbered;
  return heading;
}

}  // namespace swarmlab::tables
